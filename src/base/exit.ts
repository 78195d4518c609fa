/** Ends the process once its output has drained, without waiting for sockets that a server left hanging. */
export async function exit(code: number): Promise<never> {
  const drained = (stream: NodeJS.WriteStream): Promise<unknown> =>
    new Promise((resolve) => stream.write('', resolve));
  await Promise.all([drained(process.stdout), drained(process.stderr)]);
  process.exit(code);
}
