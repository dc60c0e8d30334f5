import type { VNode } from "preact";

const DOI = "10.1038/s42005-025-02153-7";
const ARXIV = "2409.01336";

export const PAPER_BIBTEX = `@article{mooij2025finding,
  author  = {Mooij, N. M. and Kryven, I.},
  title   = {Finding large independent sets in networks using competitive dynamics},
  journal = {Communications Physics},
  volume  = {8},
  pages   = {235},
  year    = {2025},
  doi     = {${DOI}}
}`;

/** The citation of the paper that the method comes from, with links to it. It ends with no full stop. */
export function Paper(): VNode {
  return (
    <>
      N. M. Mooij and I. Kryven,{" "}
      <cite>Finding Large Independent Sets in Networks Using Competitive Dynamics</cite>, Communications
      Physics 8, 235 (2025),{" "}
      <a href={`https://doi.org/${DOI}`} target="_blank" rel="noopener">
        doi:{DOI}
      </a>
      ,{" "}
      <a href={`https://arxiv.org/abs/${ARXIV}`} target="_blank" rel="noopener">
        arXiv:{ARXIV}
      </a>
    </>
  );
}
