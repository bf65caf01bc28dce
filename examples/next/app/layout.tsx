import Link from 'next/link';
import 'tagwright/tagwright.css';
import './styles.css';

export const metadata = { title: { template: '%s · Wholesale', default: 'Wholesale' } };

export default function Layout({ children }: LayoutProps<'/'>) {
  return (
    <html lang="en-GB">
      <body>
        <header>
          <strong>Wholesale</strong>
          <nav>
            <Link href="/">Orders</Link>
            <Link href="/orders/new">New order</Link>
            <Link href="/settings">Settings</Link>
          </nav>
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}
