// xyacc --report=counterexamples
%%
e: e '-' e | 'n';
