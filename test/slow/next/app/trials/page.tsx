export default async function Trials({ searchParams }: PageProps<'/trials'>) {
  return <output>{(await searchParams).sent}</output>;
}
