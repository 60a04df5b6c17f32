// Loaded on first use, like those in serve/server-libraries.cjs. They are apart, so that a bundle with no docs has neither.
exports.loadMarkdownIt = () => require("markdown-it");
exports.loadRandExp = () => require("randexp");
