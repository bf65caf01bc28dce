import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import 'tagwright/components/button';
import 'tagwright/components/card';
import 'tagwright/components/date';
import 'tagwright/components/dialog';
import 'tagwright/components/form';
import 'tagwright/components/input';
import 'tagwright/components/select';
import 'tagwright/components/switch';
import { App } from './App';
import './styles.css';

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
