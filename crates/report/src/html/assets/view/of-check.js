// The view on the page of `check`, whose cards are causes.

startView({
  messages(card, { globalId, name, kind }, file) {
    /** @param {ListedElement} element */
    const isSame = (element) => element.globalId === globalId && element.name === name && element.kind === kind;
    const groups = new Set(report.findings.map(({ group }) => group));
    const own = new Set([...groups].filter(({ members }) => members.some(isSame)));
    return report.findings
      .filter((finding) => finding.cause.node === card && finding.file === file && own.has(finding.group))
      .map(({ message }) => message);
  },
  nothing: "No cause on this page names it.",
});
