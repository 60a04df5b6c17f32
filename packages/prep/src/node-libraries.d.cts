export const crypto: typeof import("node:crypto");
export const fs: typeof import("node:fs");
export const http: typeof import("node:http");
export const net: typeof import("node:net");
