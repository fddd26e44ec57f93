import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import { render } from "preact";
import type { Engine } from "./engine/types";
import { App } from "./shell/App";
import { OldBrowser, supportsWasmGc } from "./shell/OldBrowser";

const root = document.getElementById("app");
if (root) render(supportsWasmGc() ? <App engine={{} as Engine} /> : <OldBrowser />, root);
