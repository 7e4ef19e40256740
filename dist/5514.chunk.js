export const id=5514,ids=[5514],modules={5514:((O,s,e)=>{e.r(s),e.d(s,{typedFeedback:()=>y});var t=e(94343),c=e(68790),r=e(62837),p=e(81891),E=e(76138);const a=`query ($owner: String!, $repo: String!, $number: Int!) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $number) {
    userContentEdits(first: 20) { nodes { diff editor { __typename login } } }
  } }
}`,l=t.mee(t.Ikc({__typename:t.YjP(),login:t.YjP()})),u=t.mee(t.Ikc({nodes:t.YOg(t.Ikc({diff:t.mee(t.YjP()),editor:l}))})),m=t.Ikc({repository:t.Ikc({pullRequest:t.Ikc({userContentEdits:u})})});async function y(o,{number:I,author:P,typed:i}){const D=await o.octokit.graphql(a,{...o.at,number:I}),d=m.parse(D).repository.pullRequest.userContentEdits?.nodes??[],_=d.findIndex(({diff:n})=>n?.includes(p.tl)&&!(0,E.XF)(n).typed);if(_<1||!await(0,r.H)(o,P))return[];for(const{editor:n}of d.slice(0,_))if(n?.__typename!=="User"||!await(0,r.J)(o,n.login))return[];return[{id:`description-${(0,c.qQ)(i).slice(0,12)}`,text:`Typed into the description:

${i}`}]}})};
