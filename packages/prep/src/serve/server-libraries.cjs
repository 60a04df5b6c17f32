// Libraries that many servers never need, each loaded on first use. Only `require` loads them
// synchronously, and in a way that bundlers follow, so this file is CommonJS and is shipped as it
// is.
exports.loadBodyParser = () => require("body-parser");
exports.loadBusboy = () => require("busboy");
exports.loadContentDisposition = () => require("content-disposition");
exports.loadHttps = () => require("node:https");
exports.loadJsonWebToken = () => require("jsonwebtoken");
exports.loadUuid = () => require("uuid");
exports.loadExpress = () => require("express");

let cookie;
exports.parseCookies = (header) => (cookie ??= require("cookie")).parse(header);
