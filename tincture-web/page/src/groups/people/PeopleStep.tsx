import "./people.css";
import { useState } from "preact/hooks";
import { Button } from "../../shared/controls";
import { Diagnostics, Notice } from "../../shared/Diagnostics";
import { FileButton } from "../../shared/files";
import { Icon } from "../../shared/Icon";
import { useSessionState } from "../../shared/session";
import { Dialog } from "../Dialog";
import { EXAMPLES } from "../examples/examples";
import { counted, listed, Step, unitOf } from "../inputs";
import type { Draft } from "../model/draft";
import type { Setup } from "../model/setup";
import type { Opener } from "../model/useOpening";

interface Props {
  draft: Draft;
  setup: Setup | undefined;
  opener: Opener;
  onShowList: () => void;
}

export function PeopleStep({ draft, setup, opener, onShowList }: Props) {
  const [dialog, setDialog] = useState<"paste" | "examples" | null>(null);
  const close = () => setDialog(null);
  const isUnread = setup !== undefined && setup.roster.status !== "done";
  const absent = setup ? setup.roster.names.length - setup.present : 0;
  const notes = setup?.roster.diagnostics.length ?? 0;
  const facts = [
    draft.example ? `Example: ${draft.example}` : draft.source.roster.name,
    ...(absent > 0 ? [`${absent} left out`] : []),
    ...(notes > 0 && !isUnread ? [counted(notes, "note")] : []),
  ];
  return (
    <Step
      number={1}
      title="People"
      aside={
        <Button kind="quiet" onClick={() => setDialog("examples")}>
          Examples
        </Button>
      }
    >
      <button type="button" class={isUnread ? "list-summary is-unread" : "list-summary"} onClick={onShowList}>
        <Icon name={isUnread ? "error" : "table"} />
        <span>
          <strong>
            {!setup || opener.isReading
              ? "Reading…"
              : isUnread
                ? "The list needs a fix"
                : counted(setup.present, ...unitOf(setup.roster))}
          </strong>
          <span class="muted small">{facts.join(" · ")}</span>
        </span>
        <span class="list-link">See the list</span>
      </button>
      <div class={draft.example ? "own-list is-inviting" : "own-list"}>
        {draft.example && (
          <p class="small">
            <strong>Use your own list.</strong> <span class="muted">Drop an Excel or CSV file here.</span>
          </p>
        )}
        <div class="row">
          <FileButton onFiles={opener.openFiles}>Choose a file</FileButton>
          <Button icon="copy" onClick={() => setDialog("paste")}>
            Paste names
          </Button>
        </div>
      </div>
      {opener.missing.length > 0 && (
        <Notice tone="warning">
          <span>This job was saved without its data. It needs {listed(opener.missing)}.</span>
          <div class="row">
            <FileButton multiple onFiles={opener.openFiles}>
              {opener.missing.length === 1 ? "Choose that file" : "Choose those files"}
            </FileButton>
            <Button onClick={opener.dismiss}>Cancel</Button>
          </div>
        </Notice>
      )}
      <Diagnostics diagnostics={opener.diagnostics} />
      {dialog === "paste" && <PasteDialog onPaste={opener.openText} onClose={close} />}
      {dialog === "examples" && (
        <Dialog title="Examples" onClose={close}>
          <div class="choices">
            {EXAMPLES.map((example) => (
              <button
                key={example.title}
                type="button"
                class="choice"
                onClick={() => {
                  close();
                  opener.openExample(example);
                }}
              >
                <strong>{example.title}</strong>
                <span class="muted small">{example.about}</span>
              </button>
            ))}
          </div>
          {!draft.example && <p class="muted small">An example takes the place of your work. Undo brings that back.</p>}
        </Dialog>
      )}
    </Step>
  );
}

function PasteDialog({ onPaste, onClose }: { onPaste: (text: string) => void; onClose: () => void }) {
  const [text, setText] = useSessionState("groups.pasted", "");
  const use = () => {
    onClose();
    onPaste(text);
  };
  return (
    <Dialog title="Paste names" onClose={onClose}>
      <label class="field">
        <span class="muted">Put one name on each line, or paste cells from a spreadsheet with their headings.</span>
        <textarea
          rows={10}
          wrap="off"
          spellcheck={false}
          placeholder={"Ada\nBen\nChloe"}
          value={text}
          onFocus={(event) => event.currentTarget.select()}
          onInput={(event) => setText(event.currentTarget.value)}
        />
      </label>
      <div class="dialog-foot">
        <span />
        <Button kind="primary" disabled={!text.trim()} onClick={use}>
          Use this list
        </Button>
      </div>
    </Dialog>
  );
}
