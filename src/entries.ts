// The root of the bundle. With one root the Action and the command share their chunks, and each loads only its own.
export const action = (): Promise<unknown> => import('./action.js');
export const cli = (): Promise<unknown> => import('./cli.js');
