import "./styles/tokens.css";
import "./styles/base.css";
import "./styles/controls.css";
import { render } from "preact";
import { startEngine } from "./engine/client";
import { App } from "./shell/App";
import { OldBrowser, supportsWasmGc } from "./shell/OldBrowser";

const root = document.getElementById("app");
if (root) render(supportsWasmGc() ? <App engine={startEngine()} /> : <OldBrowser />, root);
