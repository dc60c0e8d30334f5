/** A page of docs/, as the build renders it. */
export interface ManualPage {
  /** Its file's name without `.md`, which follows `#manual/`. */
  name: string;
  title: string;
  group: string;
  summary: string;
  /** Its headings. In `html` each has its name as `data-section`. */
  sections: { name: string; title: string; depth: number }[];
  html: string;
}
