/* unlike flex: it may never end */
LIST "("{ITEM}*")"
ITEM a|{LIST}
%%
{LIST} ;
