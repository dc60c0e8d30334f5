import type { VNode } from "preact";
import { version } from "../../package.json";
import { CopyButton } from "../ui/copy.tsx";
import { PAPER_BIBTEX, Paper } from "../ui/paper.tsx";

const SOFTWARE_BIBTEX = `@misc{coexist,
  author = {{The Coexist contributors}},
  title  = {Coexist},
  note   = {Software, version ${version}},
  year   = {2026}
}`;

/** It says what CITATION.cff says, and a test holds the two together. */
export function HowToCite(): VNode {
  const bibtex = `${PAPER_BIBTEX}\n\n${SOFTWARE_BIBTEX}\n`;
  return (
    <details class="how-to-cite">
      <summary>How to cite</summary>
      <p>
        For the method, cite <Paper />.
      </p>
      <p>
        For results and figures made here, also cite the software: The Coexist contributors, Coexist, version{" "}
        {version}. The landscape, weights and the other solvers are ours, and are not in the paper.
      </p>
      <pre>{bibtex}</pre>
      <CopyButton text={() => bibtex}>Copy BibTeX</CopyButton>
    </details>
  );
}
