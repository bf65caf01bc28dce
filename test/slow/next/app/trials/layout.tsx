import Link from 'next/link';

/** Its links stay on the page, and so keep focus. */
export default function Layout({ children }: LayoutProps<'/trials'>) {
  return (
    <>
      <Link href="/trials/served">Served</Link>
      {children}
    </>
  );
}
