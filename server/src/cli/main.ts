#!/usr/bin/env node
/**
 * The `ktlens` command. Each front is a bundle of its own, so that the parser's thread, which is the slowest to start,
 * gets going on another core before this one has loaded anything large.
 */
import { needsRestart, restart } from "../syntax/threads/address-space";
import { ParserThread } from "../syntax/threads/thread";
import { fail } from "./terminal";

const TRANSPORTS = ["stdio", "node-ipc"] as const;

async function main(args: string[]): Promise<void> {
  if (needsRestart()) await restart();
  const thread = new ParserThread();
  // Editors add flags of their own, such as `--clientProcessId`, which the protocol's library reads for itself.
  const transport = args[0]?.startsWith("-") ? TRANSPORTS.find((name) => args.includes(`--${name}`)) : undefined;
  if (transport) (await import("../lsp/server")).startServer(transport, thread);
  else (await import("./program")).runCommand(args, thread);
}

main(process.argv.slice(2)).catch(fail);
