// An `import` of one of Node's modules reads all its members, and so loads those that Node keeps for later:
// fetch's whole client for http, Web Crypto for crypto. That can take longer than the rest of prepkit. A
// `require` does not, so this file is CommonJS and is shipped as it is.
exports.crypto = require("node:crypto");
exports.fs = require("node:fs");
exports.http = require("node:http");
exports.net = require("node:net");
