import type { ComponentType } from "preact";
import type { Engine } from "../engine/types";
import { GroupsView } from "../groups/GroupsView";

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

export const VIEWS: [View, ...View[]] = [{ id: "groups", title: "Make groups", View: GroupsView }];
