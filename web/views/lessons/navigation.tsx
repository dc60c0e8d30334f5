import type { VNode } from "preact";
import { shortened } from "../../ui/format.ts";
import { ManualLink } from "../../ui/manual-link.tsx";
import { Paper } from "../../ui/paper.tsx";
import type { Lesson } from "./catalogue.ts";
import { MAIN_PATH, sideTripsFrom, stopOf } from "./path.ts";
import "./navigation.css";

function addressOf(lesson: Lesson): string {
  return `#lessons/${lesson.name}`;
}

function numberOf(lesson: Lesson): number {
  return MAIN_PATH.indexOf(lesson) + 1;
}

function Credit(): VNode {
  return (
    <p class="credit">
      These lessons retell <Paper />. The method and its theorems are theirs. Weights, niche overlap, the
      upper bound and the picture of all branches are not in their paper. The figures are computed on this
      device as you read. Teachers will find <ManualLink to="teaching">a plan for a class</ManualLink> in the
      manual.
    </p>
  );
}

function Entry({ lesson, rel }: { lesson: Lesson; rel?: string }): VNode {
  return (
    <a class="entry" href={addressOf(lesson)} rel={rel}>
      {numberOf(lesson) > 0 && <span class="numeral">{numberOf(lesson)}</span>}
      <strong>
        {lesson.title}
        {lesson.ours && <span class="beyond">Beyond the paper</span>}
      </strong>
      <span class="muted">{lesson.summary}</span>
    </a>
  );
}

function SideTrips({ lessons }: { lessons: Lesson[] }): VNode {
  return (
    <ul class="side-trips">
      {lessons.map((lesson) => (
        <li key={lesson.name}>
          <Entry lesson={lesson} />
        </li>
      ))}
    </ul>
  );
}

/** The list of lessons. `missing` is a name that was asked for in vain, or "". */
export function Contents({ missing }: { missing: string }): VNode {
  return (
    <div class="lessons">
      <header>
        {missing !== "" && (
          <p class="missing" role="alert">
            There is no lesson called “{shortened(missing, 40)}”.
          </p>
        )}
        <h1 tabIndex={-1}>How competition computes</h1>
        <p class="standfirst">
          Species that only compete with their neighbours can find good answers to a hard problem of computer
          science. Follow the main path to see how. Each lesson asks you to predict, and then lets you try.
        </p>
      </header>
      <div class="contents">
        <h2>The main path</h2>
        <ol class="main-path">
          {MAIN_PATH.map((lesson) => (
            <li key={lesson.name}>
              <Entry lesson={lesson} />
            </li>
          ))}
        </ol>
        <h2>Side trips</h2>
        {MAIN_PATH.filter((stop) => sideTripsFrom(stop).length > 0).map((stop) => (
          <div key={stop.name}>
            <h3>After lesson {numberOf(stop)}</h3>
            <SideTrips lessons={sideTripsFrom(stop)} />
          </div>
        ))}
      </div>
      <footer>
        <Credit />
      </footer>
    </div>
  );
}

export function LessonHeader({ lesson }: { lesson: Lesson }): VNode {
  const steps = MAIN_PATH.map((other) => {
    const label = `Lesson ${numberOf(other)}: ${other.title}`;
    const current = other === lesson ? "page" : undefined;
    return (
      <a
        key={label}
        class="numeral"
        href={addressOf(other)}
        title={label}
        aria-label={label}
        aria-current={current}
      >
        {numberOf(other)}
      </a>
    );
  });
  const stop = stopOf(lesson);
  return (
    <header>
      <nav class="steps" aria-label="Lessons">
        <a href="#lessons">All lessons</a>
        {steps}
      </nav>
      <h1 tabIndex={-1}>{lesson.title}</h1>
      <p class="standfirst">{lesson.summary}</p>
      {stop !== lesson && (
        <p class="muted">
          This is a side trip. It is easiest after <a href={addressOf(stop)}>lesson {numberOf(stop)}</a>.
        </p>
      )}
    </header>
  );
}

/** The next lesson of the main path, or after the last one the playground, and the side trips from here. */
export function LessonFooter({ lesson }: { lesson: Lesson }): VNode {
  const stop = stopOf(lesson);
  const next: Lesson | undefined = MAIN_PATH[numberOf(stop)];
  const trips = sideTripsFrom(stop).filter((trip) => trip !== lesson);
  return (
    <footer>
      <nav class="onward" aria-labelledby="where-next">
        <h2 id="where-next">Where to go next</h2>
        {next ? (
          <Entry lesson={next} rel="next" />
        ) : (
          <a class="entry" href="#playground" rel="next">
            <strong>Open the playground</strong>
            <span class="muted">The main path ends here. Try the method on any graph that you like.</span>
          </a>
        )}
        {trips.length > 0 && <h3>Or take {stop === lesson ? "a" : "another"} side trip</h3>}
        {trips.length > 0 && <SideTrips lessons={trips} />}
      </nav>
      <Credit />
    </footer>
  );
}
