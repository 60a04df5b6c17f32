// Pieces of paths for random routes, by the major version of Express whose syntax they use.
export const OWN = {
  4: [":x?", "*", "?b", ":x?b", "(a|b)", "a|/b", "ab?", "a+", ":x(\\d+)", ":x.:y", ".:y?", "a*"],
  5: ["{:x}", "*rest", "a{/b}", "a{b}", ":x.:y", "a:x", "{a/}b", "a\\:b", ':"x y"', "%61"],
};
export const PATTERNS = [
  /^\/a\/b$/,
  /^\/a/,
  /b$/,
  /^\/a\/?b/i,
  /^\/a\/x|b/,
  /^\/a\/(x|b)\//,
  /^\/a\/{0}b/,
  /^\/Ab\/c-d\/?$/,
];
