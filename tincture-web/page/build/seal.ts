import { createHash } from "node:crypto";
import type { Plugin } from "vite";

const MOST_BYTES = 3_000_000;

function policyFor(html: string): string {
  const scripts = [...html.matchAll(/<script[^>]*>(.*?)<\/script>/gs)].map(
    ([, code = ""]) => `'sha256-${createHash("sha256").update(code).digest("base64")}'`,
  );
  return [
    "default-src 'none'",
    // The worker inherits this policy, and TeaVM's loader makes its functions from text.
    `script-src ${scripts.join(" ")} 'unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data: blob:",
    "base-uri 'none'",
    "form-action 'none'",
  ].join("; ");
}

/** Gives the finished page its name, and a policy that forbids every request. It fails if the page is too large. */
export function seal(fileName: string): Plugin {
  return {
    name: "seal",
    enforce: "post",
    generateBundle: {
      order: "post",
      handler(_, bundle) {
        const [page, ...others] = Object.values(bundle);
        if (page?.type !== "asset" || others.length > 0) this.error(`The page is not one file: ${Object.keys(bundle)}`);
        const html = String(page.source);
        const policy = `<meta http-equiv="Content-Security-Policy" content="${policyFor(html)}" />`;
        const source = html.replace(/<meta charset[^>]*>/, (charset) => `${charset}\n    ${policy}`);
        if (source === html) this.error("The page has no <meta charset> for its policy to follow.");
        if (Buffer.byteLength(source) >= MOST_BYTES) this.error(`The page has ${MOST_BYTES} bytes or more.`);
        delete bundle[page.fileName];
        this.emitFile({ type: "asset", fileName, source });
      },
    },
  };
}
