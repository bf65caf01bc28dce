export async function writeRouteTypes(root: string): Promise<{ file: string; patterns: string[] }> {
  throw new Error(`The routes of ${root} cannot be read yet.`);
}
