import Link from 'next/link';
import { ResonanceField, ResonanceProject } from 'resonance-field/react';
import { Bound } from './bound';

export default function Home() {
  return (
    <main>
      <Bound />
      <ResonanceField id="linked" style={{ height: 300 }}>
        <ResonanceProject weight={10} at="50% 50%">
          <Link href="/atlas">Atlas</Link>
        </ResonanceProject>
      </ResonanceField>
      <Link id="edit" href="/?edit">
        Edit
      </Link>
    </main>
  );
}
