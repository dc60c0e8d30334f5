import pages from "virtual:manual";
import { groups } from "d3-array";
import type { VNode } from "preact";
import { counted, shortened } from "../../ui/format.ts";
import type { ManualPage } from "./page.ts";
import type { Hit } from "./search.ts";

const GROUPS = groups(pages, ({ group }) => group);

/** The manual's first page. `missing` is a name that was asked for in vain, or "". */
export function Contents({ missing }: { missing: string }): VNode {
  return (
    <article>
      {missing !== "" && <p role="alert">The manual has no page called “{shortened(missing, 40)}”.</p>}
      <h1 tabIndex={-1}>The manual</h1>
      {GROUPS.map(([group, members]) => (
        <section key={group}>
          <h2>{group}</h2>
          <ul class="entries">
            {members.map(({ name, title, summary }) => (
              <li key={name}>
                <a href={`#manual/${name}`}>
                  <strong>{title}</strong> <span class="muted">{summary}</span>
                </a>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </article>
  );
}

/** All pages, and the sections of the one that is open. */
export function Outline({ open }: { open: ManualPage | undefined }): VNode {
  const link = (page: ManualPage): VNode => (
    <li key={page.name}>
      <a href={`#manual/${page.name}`} aria-current={page === open ? "page" : undefined}>
        {page.title}
      </a>
      {page === open && (
        <ul>
          {page.sections
            .filter(({ depth }) => depth === 2)
            .map(({ name, title }) => (
              <li key={name}>
                <a href={`#manual/${page.name}/${name}`}>{title}</a>
              </li>
            ))}
        </ul>
      )}
    </li>
  );
  return (
    <nav class="outline" aria-label="Pages of the manual">
      {GROUPS.map(([group, members]) => (
        <div key={group}>
          <p>{group}</p>
          <ul>{members.map(link)}</ul>
        </div>
      ))}
    </nav>
  );
}

export function Hits({ query, hits }: { query: string; hits: Hit[] }): VNode {
  return (
    <article>
      <h1>Search</h1>
      <p class="muted" role="status">
        {hits.length > 0 ? counted(hits.length, "section") : "Nothing was found"} for “{shortened(query, 60)}
        ”.
      </p>
      <ul class="entries">
        {hits.map(({ id, page, heading, excerpt }) => (
          <li key={id}>
            <a href={`#manual/${id}`}>
              <strong>{heading === page ? page : `${page} › ${heading}`}</strong>{" "}
              <span class="muted">{excerpt.map((part, i) => (i % 2 ? <mark>{part}</mark> : part))}</span>
            </a>
          </li>
        ))}
      </ul>
    </article>
  );
}
