export * from 'polyspawn/execa';
