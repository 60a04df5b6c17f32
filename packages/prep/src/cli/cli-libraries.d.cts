import type * as chokidar from "chokidar";

export function loadChokidar(): typeof chokidar;
