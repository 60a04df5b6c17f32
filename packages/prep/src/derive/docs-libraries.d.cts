import type MarkdownIt from "markdown-it";
import type RandExp from "randexp";

export function loadMarkdownIt(): typeof MarkdownIt;
export function loadRandExp(): typeof RandExp;
