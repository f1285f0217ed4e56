<#-- The top of the first page. -->
<div class="title">
<#if logo?has_content || labName?has_content>
<div class="lab"><#if logo?has_content><img src="${logo}" alt=""/></#if>${labName}</div>
</#if>
<h1>${title}</h1>
<#list byline as line><p class="byline">${line}</p></#list>
</div>
