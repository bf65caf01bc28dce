export { defineForm, validators } from 'tagwright/form';
