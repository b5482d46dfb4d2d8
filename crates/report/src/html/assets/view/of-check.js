// The view on the page of `check`, whose cards are causes and problems.

startView({
  messages(card, identities, file) {
    /** @param {ListedElement} element */
    const isSame = (element) => element.storey.file === file && identities.some(({ globalId, name, kind }) =>
      element.globalId === globalId && element.name === name && element.kind === kind);
    const findings = report.findings.filter((finding) => finding.cause.node === card);
    const groups = new Set(findings.map(({ group }) => group));
    const own = new Set([...groups].filter(({ members }) => members.some(isSame)));
    return findings.filter(({ group }) => own.has(group)).map(({ message }) => message);
  },
  meeting(card, pair) {
    const finding = report.findings.find(({ cause, meeting }) => cause.node === card && meeting?.pair === pair);
    return finding?.meeting ? meetingWords(finding, finding.meeting) : [];
  },
  nothing: "No listed finding names it.",
});
