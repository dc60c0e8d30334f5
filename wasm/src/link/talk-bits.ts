import type { Talk, TalkQuestion } from "../model/scene.ts";
import { MAX_CAPTION_LENGTH, MAX_STEPS } from "../model/talk.ts";
import { type Codec, choice, list, optional } from "./codecs.ts";
import { deflatedList } from "./deflated-list.ts";
import { damagedLink } from "./link-errors.ts";

/** JSON writes a code unit in at most six bytes. The title counts as one more caption. */
const MAX_TEXT_BYTES = (MAX_STEPS + 1) * (6 * MAX_CAPTION_LENGTH + 3) + 1;

const questions = list(optional(choice<TalkQuestion>({ "next-death": 0, "best-set": 1 })));

/** All the words of a talk, deflated together: they are most of its link, and may be in any script. */
const words = deflatedList(MAX_TEXT_BYTES);

/** A talk without what its steps show. */
export interface Script extends Omit<Talk, "steps"> {
  steps: readonly Omit<Talk["steps"][number], "situation">[];
}

/** What is read has yet to be checked. */
export const SCRIPT: Codec<Script> = {
  write(to, { title, steps }): void {
    questions.write(
      to,
      steps.map(({ question }) => question),
    );
    words.write(to, [title, ...steps.map(({ caption }) => caption)]);
  },
  read(from): Script {
    const asked = questions.read(from);
    const [title, ...captions] = words.read(from) as string[];
    if (asked.length > MAX_STEPS || captions.length !== asked.length) throw damagedLink();
    return { title, steps: asked.map((question, step) => ({ question, caption: captions[step] })) };
  },
};
