// A plugin to start from. Try it on the modern sample, after :plugin use sample.social
export default ({ __, P, evaluate }) => ({
  startSteps: {
    persons: {
      usage: 'names...',
      help: 'Starts from the people with these names, or from all people.',
      run(g, ...names) {
        const people = g.V().hasLabel('person');
        return names.length > 0 ? people.has('name', P.within(names)) : people;
      },
    },
  },

  steps: {
    knows: {
      usage: 'name',
      help: 'Moves to the friend with this name.',
      run: (t, name) => t.out('knows').hasLabel('person').has('name', name),
    },
    youngestFriendsAge: {
      help: 'Gives the age of the youngest friend.',
      run: (t) => t.out('knows').hasLabel('person').values('age').min(),
    },
    createdAtLeast: {
      usage: 'count',
      help: 'Keeps the people who created at least so many things.',
      run: (t, count) => t.where(__.outE('created').count().is(P.gte(count))),
    },
  },

  functions: {
    adult: { help: 'A predicate for the ages of 18 and over.', run: () => P.gte(18) },
  },

  services: {
    'social.greeting': {
      parameters: { word: 'How to greet; hello by default' },
      run: ({ word = 'hello' }, person) => `${word}, ${person ? person.value('name') : 'everyone'}`,
    },
  },

  commands: {
    friends: {
      usage: 'NAME',
      help: "List a person's friends",
      run: (name) => evaluate("g.persons(name).out('knows').values('name')", { name }),
    },
  },
});
