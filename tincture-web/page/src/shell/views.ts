import type { ComponentType } from "preact";
import type { Engine } from "../engine/types";
import { GraphView } from "../graph/GraphView";
import { GroupsView } from "../groups/GroupsView";
import { HowView } from "../how/HowView";

/** A view is made when it is first shown. It then stays, hidden while it is not `active`, so its work goes on. */
export interface ViewProps {
  engine: Engine;
  active: boolean;
}

interface View {
  /** Its place in the URL's hash. */
  id: string;
  title: string;
  View: ComponentType<ViewProps>;
}

export const VIEWS: [View, ...View[]] = [
  { id: "groups", title: "Make groups", View: GroupsView },
  { id: "graph", title: "Color a graph", View: GraphView },
  { id: "how", title: "How it works", View: HowView },
];
