<#-- The whole report, for both formats. The PDF needs well-formed XHTML. -->
<#import "blocks.ftlh" as show>
<!DOCTYPE html>
<html xmlns="http://www.w3.org/1999/xhtml" lang="en">
<head>
<@show.head title=title/>
<#if pdf>
<bookmarks><@show.bookmarks blocks/></bookmarks>
</#if>
</head>
<body>
<#if banner?has_content><div class="banner">${banner}</div></#if>
<#if pdf><div class="running-title">${shortTitle}</div></#if>
<div class="page">
<#include "title.ftlh">
<#if !pdf && blocks?has_content>
<nav aria-label="Contents"><h2>Contents</h2><@show.contents blocks/></nav>
</#if>
<div role="main">
<@show.all blocks/>
</div>
</div>
</body>
</html>
