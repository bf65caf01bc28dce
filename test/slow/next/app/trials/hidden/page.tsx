'use client';

// With `cacheComponents`, Next keeps the pages that were left in such a hidden Activity.
import { Activity, useState } from 'react';
import { Button, Dialog, Drawer } from 'tagwright/react/components';

export default function Hidden() {
  const [shown, show] = useState('');
  return (
    <>
      {Object.entries({ dialog: Dialog, drawer: Drawer }).map(([name, Modal]) => (
        <div key={name}>
          <Button onClick={() => show(name)}>Show the {name}</Button>
          <Activity mode={shown === name ? 'visible' : 'hidden'}>
            <Modal label={name} open>
              <Button onClick={() => show('')}>Leave</Button>
            </Modal>
          </Activity>
        </div>
      ))}
    </>
  );
}
