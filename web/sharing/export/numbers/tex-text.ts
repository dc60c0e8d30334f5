import { texText } from "../../../../wasm/src/formats/index.ts";

const GREEK =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi mathit{o} pi rho varsigma sigma tau upsilon varphi chi psi omega";

const MATHS: Record<string, string> = {
  ...Object.fromEntries(GREEK.split(" ").map((name, i) => [String.fromCharCode(0x3b1 + i), `\\${name}`])),
  ...{ "√": "\\surd", "÷": "\\div", "×": "\\times", "±": "\\pm", "−": "-", "½": "\\frac{1}{2}" },
  ...{ "≤": "\\leq", "≥": "\\geq", "≈": "\\approx", "→": "\\to", "·": "\\cdot", Σ: "\\Sigma" },
};

/** What every LaTeX can set as it stands: common punctuation, and the Latin letters that its first fonts can make. */
const SAFE = /[ -~–—‘’“”…ßæÆøØłŁœŒ]/;
const ACCENTED = /^[a-z][\u0300-\u0304\u0306-\u0308\u030a-\u030c\u0327]$/i;

/** Any text, as text. pdfLaTeX stops at a letter that it has no font for, so there it gets the letter's code. */
export function portableTex(text: string): string {
  return texText(text.normalize()).replace(/[^ -~]/gu, (char) => {
    if (char in MATHS) return `\\ensuremath{${MATHS[char]}}`;
    if (SAFE.test(char) || (char < "\u0180" && ACCENTED.test(char.normalize("NFD")))) return char;
    const code = (char.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0");
    return `\\plotchar{${char}}{U+${code}}`;
  });
}

export const PLOT_CHAR = String.raw`\DeclareRobustCommand{\plotchar}[2]{\ifdefined\Umathchar#1\else[#2]\fi}`;
