import {
  createConnection,
  ErrorCodes,
  IPCMessageReader,
  IPCMessageWriter,
  ResponseError,
  type Connection,
} from "vscode-languageserver/node";
import { version } from "../../../package.json";
import type { Parser } from "../syntax/parser";
import { serveCodeActions } from "./actions/code-actions";
import { serverCapabilities } from "./capabilities";
import { serveCommands } from "./commands";
import { serveHover } from "./hover";
import { serveInlayHints } from "./inlay-hints";
import { serveRequests } from "./requests";
import { Session } from "./session";

/** Nothing is served before `initialize`, which is answered before any file is read. */
export function listen(transport: "stdio" | "node-ipc", parser: Parser): void {
  const connection = connect(transport);
  let session: Session | undefined;
  connection.onInitialize((params) => {
    if (session) return new ResponseError(ErrorCodes.InvalidRequest, "KtLens is already initialized", { retry: false });
    session = new Session(connection, params, parser);
    serveHover(session);
    serveInlayHints(session);
    serveCodeActions(session);
    serveRequests(session);
    serveCommands(session);
    return { capabilities: serverCapabilities(session.support), serverInfo: { name: "KtLens", version } };
  });
  connection.onRequest((method) =>
    session
      ? new ResponseError(ErrorCodes.MethodNotFound, `KtLens does not serve ${method}`)
      : new ResponseError(ErrorCodes.ServerNotInitialized, `${method} came before initialize`),
  );
  connection.listen();
}

/** The library ends the process when stdin closes or the client's process id dies, but not when a channel closes. */
function connect(transport: "stdio" | "node-ipc"): Connection {
  if (transport === "stdio") return createConnection(process.stdin, process.stdout);
  if (!process.send) throw new Error("--node-ipc needs a parent process with an IPC channel; use --stdio");
  process.on("disconnect", () => process.exit(1));
  return createConnection(new IPCMessageReader(process), new IPCMessageWriter(process));
}
