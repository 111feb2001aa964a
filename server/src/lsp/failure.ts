import { LSPErrorCodes, ResponseError } from "vscode-languageserver/node";

/** For a well-formed request that cannot be met. A client shows the message as it is. */
export function failure(message: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, message);
}
