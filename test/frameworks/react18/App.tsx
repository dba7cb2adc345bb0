import { useState } from 'react';
import { useLocation, useNavigate } from 'react-router';
import { ResonanceField, ResonanceProject } from 'resonance-field/react';
import { PROJECTS } from './projects';
import { route } from './route';

export function App() {
  const [speed, setSpeed] = useState(0.5);
  const [paused, setPaused] = useState(false);
  const [names, setNames] = useState(['One', 'Two']);
  const [placed, setPlaced] = useState(0);
  const navigate = useNavigate();
  const { pathname } = useLocation();
  const projects = [...PROJECTS];

  return (
    <main>
      <ResonanceField
        order="listed"
        projects={projects}
        speed={speed}
        paused={paused}
        onNodePlaced={(event) => setPlaced(event.detail.node.id)}
        onNodeOpen={(event) => route(event, navigate)}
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
      <output>{`${placed} ${pathname}`}</output>
    </main>
  );
}
