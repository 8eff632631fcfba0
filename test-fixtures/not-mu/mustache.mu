{{#pets}}
  <li>{{name}} [{{age}}]</li>
{{/pets}}
