import { CompilerNeeded } from "../problem/source";

/** The result of `read`, which is run again with the compiler loaded if it meets a bare text. */
export async function withCompiler<T>(read: () => T): Promise<T> {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof CompilerNeeded)) throw error;
    await import("../language/register");
    return read();
  }
}
