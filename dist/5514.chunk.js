export const id=5514,ids=[5514],modules={5514:(function(D,s,n){n.r(s),s.typedFeedback=y,n.d(s,{});var t=n(94343),E=n(68790),i=n(62837),p=n(81891),u=n(76138);const a=`query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) {
    userContentEdits(first: 20) { nodes { diff editor { __typename login } } }
  } }
}`,l=t.mee(t.Ikc({__typename:t.YjP(),login:t.YjP()})),_=t.mee(t.Ikc({nodes:t.YOg(t.Ikc({diff:t.mee(t.YjP()),editor:l}))})),m=t.Ikc({repository:t.Ikc({pullRequest:t.Ikc({userContentEdits:_})})});async function y(o,{number:I,author:P,typed:r}){const f=await o.octokit.graphql(a,{...o.at,number:I}),d=m.parse(f).repository.pullRequest.userContentEdits?.nodes??[],c=d.findIndex(({diff:e})=>e?.includes(p.tl)&&!(0,u.XF)(e).typed);if(c<1||!await(0,i.H)(o,P))return[];for(const{editor:e}of d.slice(0,c))if(e?.__typename!=="User"||!await(0,i.J)(o,e.login))return[];return[{id:`description-${(0,E.qQ)(r).slice(0,12)}`,text:`Typed into the description:

${r}`}]}})};
