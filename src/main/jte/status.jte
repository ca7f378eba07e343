@param nerode.grading.Status status
<span class="status ${status.toString()}">${status.toString()}</span>
