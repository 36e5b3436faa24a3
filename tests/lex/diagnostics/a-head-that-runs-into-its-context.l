%%
zx*/xy* ;
(ab)+/ac+ ;
q+/q ;
