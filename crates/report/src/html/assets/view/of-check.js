// The view on the page of `check`, whose cards are causes.

startView({
  messages(card, identities, file) {
    /** @param {ListedElement} element */
    const isSame = (element) => identities.some(({ globalId, name, kind }) =>
      element.globalId === globalId && element.name === name && element.kind === kind);
    const findings = report.findings.filter((finding) => finding.cause.node === card && finding.file === file);
    const groups = new Set(findings.map(({ group }) => group));
    const own = new Set([...groups].filter(({ members }) => members.some(isSame)));
    return findings.filter(({ group }) => own.has(group)).map(({ message }) => message);
  },
  nothing: "No listed finding names it.",
});
