import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { Button } from "../../../ui/controls.tsx";
import { openDialog } from "../../../ui/dialog.tsx";
import { ManualLink } from "../../../ui/manual-link.tsx";
import type { Opener } from "./opener.ts";
import { readSource } from "./read.ts";
import "./own-table.css";

const EXAMPLE = "name,x,y\nMill,0,0\nChurch,1,1\nSchool,3,1\nHarbour,4,3\nTower,1,4\nStation,2,2\n";

function OwnTable({ opener, close }: { opener: Opener; close: () => void }): VNode {
  const text = useSignal("");
  function choose(): void {
    close();
    opener.chooseFile();
  }
  function read(): void {
    close();
    readSource(opener, text.value);
  }
  return (
    <div class="own-table">
      <p>
        Bring a list of pairs that clash, a list of places, a matrix or a graph file. Coexist keeps as many
        items as it can without a clash. Your data stays on this device.{" "}
        <ManualLink to="data">Which tables can be read?</ManualLink>
      </p>
      <Button class="primary" autofocus onClick={choose}>
        Choose a file
      </Button>
      <label>
        Or paste cells from a spreadsheet
        <textarea
          rows={7}
          spellcheck={false}
          value={text}
          onInput={(event) => {
            text.value = event.currentTarget.value;
          }}
        />
      </label>
      <div class="row">
        <Button class="outlined" disabled={text.value.trim() === ""} onClick={read}>
          Read the table
        </Button>
        {text.value === "" && (
          <Button
            onClick={() => {
              text.value = EXAMPLE;
            }}
          >
            Fill in an example
          </Button>
        )}
      </div>
    </div>
  );
}

/** For a newcomer with data: the ways to open it, in one place. */
export function askForTable(opener: Opener): void {
  openDialog("Solve your own table", (close) => <OwnTable {...{ opener, close }} />);
}
