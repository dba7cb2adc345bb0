import { useState } from 'react';
import { ResonanceField, ResonanceProject } from 'resonance-field/react';

export function App() {
  const [speed, setSpeed] = useState(0.5);
  const [paused, setPaused] = useState(false);
  const [names, setNames] = useState(['One', 'Two']);
  const [placed, setPlaced] = useState(0);
  const [route, navigate] = useState<string | null>(null);
  const projects = [{ name: 'Atlas', url: '/atlas' }];

  return (
    <main>
      <ResonanceField
        projects={projects}
        speed={speed}
        paused={paused}
        onNodePlaced={(event) => setPlaced(event.detail.node.id)}
        onNodeOpen={(event) => {
          event.preventDefault();
          navigate(event.detail.url);
        }}
      />
      <ResonanceField className="tagged" fadeBase={30}>
        {names.map((name) => (
          <ResonanceProject key={name} name={name} weight={8} hidden={false} />
        ))}
        <resonance-project name="Hidden" hidden />
      </ResonanceField>
      <button id="faster" onClick={() => setSpeed(1)} />
      <button id="toggle" onClick={() => setPaused(!paused)} />
      <button id="change" onClick={() => setNames(['Two', 'Three'])} />
      <output>{`${placed} ${route}`}</output>
    </main>
  );
}
