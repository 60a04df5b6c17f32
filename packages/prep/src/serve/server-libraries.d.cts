export function loadBodyParser(): typeof import("body-parser");
export function loadBusboy(): typeof import("busboy");
export function loadContentDisposition(): typeof import("content-disposition");
export function loadHttps(): typeof import("node:https");
export function loadJsonWebToken(): typeof import("jsonwebtoken");
export function loadUuid(): { v1(): string };
export function loadExpress(): typeof import("express");
export function parseCookies(header: string): Record<string, string | undefined>;
