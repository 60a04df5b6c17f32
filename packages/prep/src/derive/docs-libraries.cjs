// These libraries load on first use. They are kept apart from serve/server-libraries.cjs, so that a
// bundle with no docs includes neither of them.
exports.loadMarkdownIt = () => require("markdown-it");
exports.loadRandExp = () => require("randexp");
