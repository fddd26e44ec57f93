import { Button, Switch } from "../shared/controls";
import type { Draft, Edit } from "./model/draft";
import type { Drawer } from "./model/useDraw";

interface Props {
  draft: Draft;
  hasResult: boolean;
  drawer: Drawer;
  edit: Edit;
}

/** It stays in sight while the steps scroll. Draw and Stop are one button, which so keeps the focus. */
export function DrawBar({ draft, hasResult, drawer, edit }: Props) {
  return (
    <div class="draw-bar">
      <Button
        kind={drawer.doing ? "plain" : "primary"}
        icon={drawer.doing ? "stop" : "shuffle"}
        onClick={() => (drawer.doing ? drawer.stop() : drawer.draw())}
      >
        {drawer.doing ? "Stop drawing" : hasResult ? "Draw again" : "Draw the groups"}
      </Button>
      <Switch checked={draft.onlyExact} onChange={(onlyExact) => edit(() => ({ onlyExact }))}>
        Only exactly fair draws
      </Switch>
    </div>
  );
}
