// Which requests the protocol allows at each point of a server's life.
import {
  type CancellationToken,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
} from 'vscode-languageserver';

export class Lifecycle {
  private stage: 'new' | 'serving' | 'shut down' = 'new';

  initialize(): void {
    if (this.stage !== 'new')
      throw new ResponseError(ErrorCodes.InvalidRequest, "'initialize' may be sent only once.");
    this.stage = 'serving';
  }

  shutDown(): void {
    this.admit();
    this.stage = 'shut down';
  }

  /** Throws the answer to a request that is not to be served. */
  admit(token?: CancellationToken): void {
    if (this.stage === 'new')
      throw new ResponseError(ErrorCodes.ServerNotInitialized, "Send 'initialize' first.");
    if (this.stage === 'shut down')
      throw new ResponseError(ErrorCodes.InvalidRequest, 'The server has shut down.');
    if (token?.isCancellationRequested)
      throw new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.');
  }
}
